<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="strategies" name="Matching strategies" schema="schema/strategies.exsd"/>
  <extension-point id="antennas" name="Antenna shapes" schema="schema/antennas.exsd"/>
</plugin>
