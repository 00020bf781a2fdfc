<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-backsight-project">
    <comment>Backsight project</comment>
    <comment xml:lang="de">Backsight-Projekt</comment>
    <comment xml:lang="it">Progetto Backsight</comment>
    <sub-class-of type="application/json"/>
    <icon name="backsight"/>
    <glob pattern="*.backsight"/>
  </mime-type>
</mime-info>
