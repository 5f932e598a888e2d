#!/bin/sh
# A double click on this file opens the workbench on macOS.
exec "$(dirname "$0")/trophic"
