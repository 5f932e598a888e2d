<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="text/x-trophic-model">
    <comment>Trophic model</comment>
    <sub-class-of type="text/plain"/>
    <icon name="trophic"/>
    <glob pattern="*.model"/>
  </mime-type>
  <mime-type type="text/x-xppaut-ode">
    <comment>XPPAUT model</comment>
    <sub-class-of type="text/plain"/>
    <icon name="trophic"/>
    <glob pattern="*.ode"/>
  </mime-type>
</mime-info>
