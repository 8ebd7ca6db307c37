<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.10" name="foundry-props" tilewidth="280" tileheight="210" tilecount="24" columns="0" objectalignment="topleft">
 <tile id="0" x="284" y="2" width="165" height="165">
  <image source="foundry-props.png" width="512" height="479"/>
  <objectgroup><object id="1" x="0" y="0" width="160" height="160"></object></objectgroup>
 </tile>
 <tile id="1" x="276" y="214" width="45" height="85">
  <image source="foundry-props.png" width="512" height="479"/>
  <objectgroup><object id="1" x="0" y="0" width="40" height="80"></object></objectgroup>
 </tile>
 <tile id="2" x="324" y="346" width="125" height="45">
  <image source="foundry-props.png" width="512" height="479"/>
  <objectgroup><object id="1" x="0" y="0" width="120" height="40"></object></objectgroup>
 </tile>
 <tile id="3" x="2" y="346" width="65" height="65">
  <image source="foundry-props.png" width="512" height="479"/>
  <objectgroup><object id="1" x="0" y="0" width="60" height="60"></object></objectgroup>
 </tile>
 <tile id="4" x="69" y="346" width="65" height="65">
  <image source="foundry-props.png" width="512" height="479"/>
  <objectgroup><object id="1" x="0" y="0" width="60" height="60"></object></objectgroup>
 </tile>
 <tile id="5" x="2" y="413" width="120" height="40">
  <image source="foundry-props.png" width="512" height="479"/>
 </tile>
 <tile id="6" x="124" y="413" width="80" height="40">
  <image source="foundry-props.png" width="512" height="479"/>
 </tile>
 <tile id="7" x="136" y="346" width="80" height="60">
  <image source="foundry-props.png" width="512" height="479"/>
 </tile>
 <tile id="8" x="206" y="413" width="36" height="40">
  <image source="foundry-props.png" width="512" height="479"/>
 </tile>
 <tile id="9" x="478" y="413" width="22" height="22">
  <image source="foundry-props.png" width="512" height="479"/>
 </tile>
 <tile id="10" x="2" y="455" width="26" height="22">
  <image source="foundry-props.png" width="512" height="479"/>
 </tile>
 <tile id="11" x="323" y="214" width="130" height="76">
  <image source="foundry-props.png" width="512" height="479"/>
 </tile>
 <tile id="12" x="374" y="413" width="48" height="30">
  <image source="foundry-props.png" width="512" height="479"/>
 </tile>
 <tile id="13" x="30" y="455" width="36" height="22">
  <image source="foundry-props.png" width="512" height="479"/>
 </tile>
 <tile id="14" x="244" y="413" width="70" height="40">
  <image source="foundry-props.png" width="512" height="479"/>
 </tile>
 <tile id="15" x="316" y="413" width="56" height="32">
  <image source="foundry-props.png" width="512" height="479"/>
 </tile>
 <tile id="16" x="68" y="455" width="36" height="22">
  <image source="foundry-props.png" width="512" height="479"/>
 </tile>
 <tile id="17" x="106" y="455" width="44" height="20">
  <image source="foundry-props.png" width="512" height="479"/>
 </tile>
 <tile id="18" x="134" y="214" width="140" height="120">
  <image source="foundry-props.png" width="512" height="479"/>
 </tile>
 <tile id="19" x="424" y="413" width="52" height="26">
  <image source="foundry-props.png" width="512" height="479"/>
 </tile>
 <tile id="20" x="2" y="2" width="280" height="210">
  <image source="foundry-props.png" width="512" height="479"/>
 </tile>
 <tile id="21" x="2" y="214" width="130" height="130">
  <image source="foundry-props.png" width="512" height="479"/>
 </tile>
 <tile id="22" x="218" y="346" width="104" height="48">
  <image source="foundry-props.png" width="512" height="479"/>
 </tile>
 <tile id="23" x="152" y="455" width="50" height="16">
  <image source="foundry-props.png" width="512" height="479"/>
 </tile>
</tileset>
