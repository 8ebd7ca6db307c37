<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.10" name="reactor-props" tilewidth="240" tileheight="216" tilecount="21" columns="0" objectalignment="topleft">
 <tile id="0" x="244" y="2" width="125" height="125">
  <image source="reactor-props.png" width="512" height="380"/>
  <objectgroup><object id="1" x="0" y="0" width="120" height="120"><ellipse/></object></objectgroup>
 </tile>
 <tile id="1" x="60" y="298" width="45" height="45">
  <image source="reactor-props.png" width="512" height="380"/>
  <objectgroup><object id="1" x="0" y="0" width="40" height="40"></object></objectgroup>
 </tile>
 <tile id="2" x="107" y="298" width="45" height="45">
  <image source="reactor-props.png" width="512" height="380"/>
  <objectgroup><object id="1" x="0" y="0" width="40" height="40"></object></objectgroup>
 </tile>
 <tile id="3" x="134" y="220" width="65" height="65">
  <image source="reactor-props.png" width="512" height="380"/>
  <objectgroup><object id="1" x="0" y="0" width="60" height="60"></object></objectgroup>
 </tile>
 <tile id="4" x="201" y="220" width="65" height="65">
  <image source="reactor-props.png" width="512" height="380"/>
  <objectgroup><object id="1" x="0" y="0" width="60" height="60"></object></objectgroup>
 </tile>
 <tile id="5" x="154" y="298" width="80" height="40">
  <image source="reactor-props.png" width="512" height="380"/>
 </tile>
 <tile id="6" x="371" y="2" width="40" height="80">
  <image source="reactor-props.png" width="512" height="380"/>
 </tile>
 <tile id="7" x="268" y="220" width="80" height="60">
  <image source="reactor-props.png" width="512" height="380"/>
 </tile>
 <tile id="8" x="236" y="298" width="40" height="38">
  <image source="reactor-props.png" width="512" height="380"/>
 </tile>
 <tile id="9" x="278" y="298" width="60" height="30">
  <image source="reactor-props.png" width="512" height="380"/>
 </tile>
 <tile id="10" x="40" y="356" width="20" height="20">
  <image source="reactor-props.png" width="512" height="380"/>
 </tile>
 <tile id="11" x="413" y="2" width="16" height="80">
  <image source="reactor-props.png" width="512" height="380"/>
 </tile>
 <tile id="12" x="474" y="298" width="26" height="22">
  <image source="reactor-props.png" width="512" height="380"/>
 </tile>
 <tile id="13" x="2" y="2" width="240" height="216">
  <image source="reactor-props.png" width="512" height="380"/>
 </tile>
 <tile id="14" x="350" y="220" width="110" height="56">
  <image source="reactor-props.png" width="512" height="380"/>
 </tile>
 <tile id="15" x="2" y="220" width="130" height="76">
  <image source="reactor-props.png" width="512" height="380"/>
 </tile>
 <tile id="16" x="426" y="298" width="46" height="24">
  <image source="reactor-props.png" width="512" height="380"/>
 </tile>
 <tile id="17" x="2" y="356" width="36" height="22">
  <image source="reactor-props.png" width="512" height="380"/>
 </tile>
 <tile id="18" x="2" y="298" width="56" height="56">
  <image source="reactor-props.png" width="512" height="380"/>
 </tile>
 <tile id="19" x="340" y="298" width="42" height="30">
  <image source="reactor-props.png" width="512" height="380"/>
 </tile>
 <tile id="20" x="384" y="298" width="40" height="30">
  <image source="reactor-props.png" width="512" height="380"/>
 </tile>
</tileset>
