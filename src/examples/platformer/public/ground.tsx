<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.10" name="ground" tilewidth="64" tileheight="64" tilecount="8" columns="8">
 <image source="ground.svg" width="512" height="64"/>
 <tile id="2"><objectgroup><object id="1" x="0" y="0"><polygon points="0,64 64,0 64,64"/></object></objectgroup></tile>
 <tile id="3"><objectgroup><object id="1" x="0" y="0"><polygon points="0,0 64,64 0,64"/></object></objectgroup></tile>
 <tile id="6">
  <properties><property name="oneWay" type="bool" value="true"/></properties>
  <objectgroup><object id="1" x="0" y="0" width="64" height="18"/></objectgroup>
 </tile>
 <tile id="7"><properties><property name="solid" type="bool" value="false"/></properties></tile>
</tileset>
