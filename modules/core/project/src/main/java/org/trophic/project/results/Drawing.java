package org.trophic.project.results;

import org.trophic.api.format.ExportSettings;
import org.trophic.api.view.Sheet;

/** A figure of a project, ready to draw: its panels, and their size, resolution and style. */
public record Drawing(Sheet sheet, ExportSettings settings) {}
