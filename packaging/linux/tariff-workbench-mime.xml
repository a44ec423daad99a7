<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-tariff-workbench-case">
    <comment>Tariff Workbench case</comment>
    <comment xml:lang="pl">Sprawa programu Tariff Workbench</comment>
    <sub-class-of type="application/json"/>
    <icon name="tariff-workbench"/>
    <glob pattern="*.twcase"/>
  </mime-type>
  <mime-type type="application/x-tariff-workbench-tariff">
    <comment>Tariff Workbench tariff version</comment>
    <comment xml:lang="pl">Wersja taryfy programu Tariff Workbench</comment>
    <sub-class-of type="application/json"/>
    <icon name="tariff-workbench"/>
    <glob pattern="*.twtariff"/>
  </mime-type>
  <mime-type type="application/x-tariff-workbench-lesson">
    <comment>Tariff Workbench lesson</comment>
    <comment xml:lang="pl">Lekcja programu Tariff Workbench</comment>
    <sub-class-of type="application/json"/>
    <icon name="tariff-workbench"/>
    <glob pattern="*.twlesson"/>
  </mime-type>
  <mime-type type="application/x-tariff-workbench-portfolio">
    <comment>Tariff Workbench portfolio</comment>
    <comment xml:lang="pl">Portfel programu Tariff Workbench</comment>
    <icon name="tariff-workbench"/>
    <glob pattern="*.twportfolio"/>
  </mime-type>
</mime-info>
