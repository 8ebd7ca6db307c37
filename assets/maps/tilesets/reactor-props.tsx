<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.10" name="reactor-props" tilewidth="290" tileheight="260" tilecount="23" columns="0" objectalignment="topleft">
 <tile id="0" x="244" y="264" width="125" height="125">
  <image source="reactor-props.png" width="512" height="654"/>
  <objectgroup><object id="1" x="0" y="0" width="120" height="120"><ellipse/></object></objectgroup>
 </tile>
 <tile id="1" x="172" y="564" width="45" height="45">
  <image source="reactor-props.png" width="512" height="654"/>
  <objectgroup><object id="1" x="0" y="0" width="40" height="40"></object></objectgroup>
 </tile>
 <tile id="2" x="219" y="564" width="45" height="45">
  <image source="reactor-props.png" width="512" height="654"/>
  <objectgroup><object id="1" x="0" y="0" width="40" height="40"></object></objectgroup>
 </tile>
 <tile id="3" x="194" y="482" width="65" height="65">
  <image source="reactor-props.png" width="512" height="654"/>
  <objectgroup><object id="1" x="0" y="0" width="60" height="60"></object></objectgroup>
 </tile>
 <tile id="4" x="261" y="482" width="65" height="65">
  <image source="reactor-props.png" width="512" height="654"/>
  <objectgroup><object id="1" x="0" y="0" width="60" height="60"></object></objectgroup>
 </tile>
 <tile id="5" x="266" y="564" width="80" height="40">
  <image source="reactor-props.png" width="512" height="654"/>
 </tile>
 <tile id="6" x="2" y="482" width="40" height="80">
  <image source="reactor-props.png" width="512" height="654"/>
 </tile>
 <tile id="7" x="328" y="482" width="80" height="60">
  <image source="reactor-props.png" width="512" height="654"/>
 </tile>
 <tile id="8" x="348" y="564" width="40" height="38">
  <image source="reactor-props.png" width="512" height="654"/>
 </tile>
 <tile id="9" x="390" y="564" width="60" height="30">
  <image source="reactor-props.png" width="512" height="654"/>
 </tile>
 <tile id="10" x="158" y="622" width="20" height="20">
  <image source="reactor-props.png" width="512" height="654"/>
 </tile>
 <tile id="11" x="44" y="482" width="16" height="80">
  <image source="reactor-props.png" width="512" height="654"/>
 </tile>
 <tile id="12" x="92" y="622" width="26" height="22">
  <image source="reactor-props.png" width="512" height="654"/>
 </tile>
 <tile id="13" x="2" y="264" width="240" height="216">
  <image source="reactor-props.png" width="512" height="654"/>
 </tile>
 <tile id="14" x="2" y="564" width="110" height="56">
  <image source="reactor-props.png" width="512" height="654"/>
 </tile>
 <tile id="15" x="62" y="482" width="130" height="76">
  <image source="reactor-props.png" width="512" height="654"/>
 </tile>
 <tile id="16" x="44" y="622" width="46" height="24">
  <image source="reactor-props.png" width="512" height="654"/>
 </tile>
 <tile id="17" x="120" y="622" width="36" height="22">
  <image source="reactor-props.png" width="512" height="654"/>
 </tile>
 <tile id="18" x="114" y="564" width="56" height="56">
  <image source="reactor-props.png" width="512" height="654"/>
 </tile>
 <tile id="19" x="452" y="564" width="42" height="30">
  <image source="reactor-props.png" width="512" height="654"/>
 </tile>
 <tile id="20" x="2" y="2" width="290" height="260">
  <image source="reactor-props.png" width="512" height="654"/>
 </tile>
 <tile id="21" x="371" y="264" width="100" height="90">
  <image source="reactor-props.png" width="512" height="654"/>
 </tile>
 <tile id="22" x="2" y="622" width="40" height="30">
  <image source="reactor-props.png" width="512" height="654"/>
 </tile>
</tileset>
