<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.10" name="yard-props" tilewidth="190" tileheight="220" tilecount="35" columns="0" objectalignment="topleft">
 <tile id="0" x="2" y="224" width="85" height="105">
  <image source="yard-props.png" width="512" height="493"/>
  <objectgroup><object id="1" x="0" y="0" width="80" height="100"></object></objectgroup>
 </tile>
 <tile id="1" x="108" y="331" width="105" height="45">
  <image source="yard-props.png" width="512" height="493"/>
  <objectgroup><object id="1" x="0" y="0" width="100" height="40"></object></objectgroup>
 </tile>
 <tile id="2" x="215" y="331" width="85" height="45">
  <image source="yard-props.png" width="512" height="493"/>
  <objectgroup><object id="1" x="0" y="0" width="80" height="40"></object></objectgroup>
 </tile>
 <tile id="3" x="89" y="224" width="45" height="85">
  <image source="yard-props.png" width="512" height="493"/>
  <objectgroup><object id="1" x="0" y="0" width="40" height="80"></object></objectgroup>
 </tile>
 <tile id="4" x="302" y="331" width="125" height="45">
  <image source="yard-props.png" width="512" height="493"/>
  <objectgroup><object id="1" x="0" y="0" width="120" height="40"></object></objectgroup>
 </tile>
 <tile id="5" x="2" y="393" width="125" height="45">
  <image source="yard-props.png" width="512" height="493"/>
  <objectgroup><object id="1" x="0" y="0" width="120" height="40"></object></objectgroup>
 </tile>
 <tile id="6" x="64" y="440" width="45" height="25">
  <image source="yard-props.png" width="512" height="493"/>
  <objectgroup><object id="1" x="0" y="0" width="40" height="20"></object></objectgroup>
 </tile>
 <tile id="7" x="2" y="331" width="80" height="60">
  <image source="yard-props.png" width="512" height="493"/>
 </tile>
 <tile id="8" x="313" y="393" width="44" height="36">
  <image source="yard-props.png" width="512" height="493"/>
 </tile>
 <tile id="9" x="471" y="440" width="25" height="15">
  <image source="yard-props.png" width="512" height="493"/>
 </tile>
 <tile id="10" x="341" y="440" width="52" height="16">
  <image source="yard-props.png" width="512" height="493"/>
 </tile>
 <tile id="11" x="84" y="331" width="22" height="58">
  <image source="yard-props.png" width="512" height="493"/>
 </tile>
 <tile id="12" x="71" y="476" width="22" height="9">
  <image source="yard-props.png" width="512" height="493"/>
 </tile>
 <tile id="13" x="290" y="224" width="140" height="72">
  <image source="yard-props.png" width="512" height="493"/>
 </tile>
 <tile id="14" x="111" y="440" width="26" height="22">
  <image source="yard-props.png" width="512" height="493"/>
 </tile>
 <tile id="15" x="359" y="393" width="76" height="36">
  <image source="yard-props.png" width="512" height="493"/>
 </tile>
 <tile id="16" x="139" y="440" width="44" height="22">
  <image source="yard-props.png" width="512" height="493"/>
 </tile>
 <tile id="17" x="158" y="224" width="130" height="76">
  <image source="yard-props.png" width="512" height="493"/>
 </tile>
 <tile id="18" x="263" y="440" width="34" height="20">
  <image source="yard-props.png" width="512" height="493"/>
 </tile>
 <tile id="19" x="185" y="440" width="36" height="22">
  <image source="yard-props.png" width="512" height="493"/>
 </tile>
 <tile id="20" x="241" y="393" width="70" height="40">
  <image source="yard-props.png" width="512" height="493"/>
 </tile>
 <tile id="21" x="49" y="476" width="20" height="11">
  <image source="yard-props.png" width="512" height="493"/>
 </tile>
 <tile id="22" x="2" y="440" width="60" height="34">
  <image source="yard-props.png" width="512" height="493"/>
 </tile>
 <tile id="23" x="437" y="393" width="49" height="35">
  <image source="yard-props.png" width="512" height="493"/>
 </tile>
 <tile id="24" x="2" y="476" width="45" height="15">
  <image source="yard-props.png" width="512" height="493"/>
 </tile>
 <tile id="25" x="299" y="440" width="40" height="19">
  <image source="yard-props.png" width="512" height="493"/>
 </tile>
 <tile id="26" x="129" y="393" width="110" height="44">
  <image source="yard-props.png" width="512" height="493"/>
 </tile>
 <tile id="27" x="395" y="440" width="26" height="16">
  <image source="yard-props.png" width="512" height="493"/>
 </tile>
 <tile id="28" x="432" y="224" width="64" height="64">
  <image source="yard-props.png" width="512" height="493"/>
 </tile>
 <tile id="29" x="104" y="2" width="190" height="130">
  <image source="yard-props.png" width="512" height="493"/>
 </tile>
 <tile id="30" x="296" y="2" width="170" height="120">
  <image source="yard-props.png" width="512" height="493"/>
 </tile>
 <tile id="31" x="223" y="440" width="38" height="22">
  <image source="yard-props.png" width="512" height="493"/>
 </tile>
 <tile id="32" x="423" y="440" width="46" height="16">
  <image source="yard-props.png" width="512" height="493"/>
 </tile>
 <tile id="33" x="2" y="2" width="100" height="220">
  <image source="yard-props.png" width="512" height="493"/>
 </tile>
 <tile id="34" x="136" y="224" width="20" height="80">
  <image source="yard-props.png" width="512" height="493"/>
 </tile>
</tileset>
