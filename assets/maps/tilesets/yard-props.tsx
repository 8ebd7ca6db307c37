<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.10" name="yard-props" tilewidth="140" tileheight="220" tilecount="32" columns="0" objectalignment="topleft">
 <tile id="0" x="104" y="2" width="85" height="105">
  <image source="yard-props.png" width="512" height="401"/>
  <objectgroup><object id="1" x="0" y="0" width="80" height="100"></object></objectgroup>
 </tile>
 <tile id="1" x="316" y="224" width="105" height="45">
  <image source="yard-props.png" width="512" height="401"/>
  <objectgroup><object id="1" x="0" y="0" width="100" height="40"></object></objectgroup>
 </tile>
 <tile id="2" x="423" y="224" width="85" height="45">
  <image source="yard-props.png" width="512" height="401"/>
  <objectgroup><object id="1" x="0" y="0" width="80" height="40"></object></objectgroup>
 </tile>
 <tile id="3" x="191" y="2" width="45" height="85">
  <image source="yard-props.png" width="512" height="401"/>
  <objectgroup><object id="1" x="0" y="0" width="40" height="80"></object></objectgroup>
 </tile>
 <tile id="4" x="2" y="298" width="125" height="45">
  <image source="yard-props.png" width="512" height="401"/>
  <objectgroup><object id="1" x="0" y="0" width="120" height="40"></object></objectgroup>
 </tile>
 <tile id="5" x="129" y="298" width="125" height="45">
  <image source="yard-props.png" width="512" height="401"/>
  <objectgroup><object id="1" x="0" y="0" width="120" height="40"></object></objectgroup>
 </tile>
 <tile id="6" x="193" y="345" width="45" height="25">
  <image source="yard-props.png" width="512" height="401"/>
  <objectgroup><object id="1" x="0" y="0" width="40" height="20"></object></objectgroup>
 </tile>
 <tile id="7" x="210" y="224" width="80" height="60">
  <image source="yard-props.png" width="512" height="401"/>
 </tile>
 <tile id="8" x="440" y="298" width="44" height="36">
  <image source="yard-props.png" width="512" height="401"/>
 </tile>
 <tile id="9" x="50" y="383" width="25" height="15">
  <image source="yard-props.png" width="512" height="401"/>
 </tile>
 <tile id="10" x="430" y="345" width="52" height="16">
  <image source="yard-props.png" width="512" height="401"/>
 </tile>
 <tile id="11" x="292" y="224" width="22" height="58">
  <image source="yard-props.png" width="512" height="401"/>
 </tile>
 <tile id="12" x="146" y="383" width="22" height="9">
  <image source="yard-props.png" width="512" height="401"/>
 </tile>
 <tile id="13" x="2" y="224" width="140" height="72">
  <image source="yard-props.png" width="512" height="401"/>
 </tile>
 <tile id="14" x="240" y="345" width="26" height="22">
  <image source="yard-props.png" width="512" height="401"/>
 </tile>
 <tile id="15" x="2" y="345" width="76" height="36">
  <image source="yard-props.png" width="512" height="401"/>
 </tile>
 <tile id="16" x="268" y="345" width="44" height="22">
  <image source="yard-props.png" width="512" height="401"/>
 </tile>
 <tile id="17" x="260" y="2" width="130" height="76">
  <image source="yard-props.png" width="512" height="401"/>
 </tile>
 <tile id="18" x="352" y="345" width="34" height="20">
  <image source="yard-props.png" width="512" height="401"/>
 </tile>
 <tile id="19" x="314" y="345" width="36" height="22">
  <image source="yard-props.png" width="512" height="401"/>
 </tile>
 <tile id="20" x="368" y="298" width="70" height="40">
  <image source="yard-props.png" width="512" height="401"/>
 </tile>
 <tile id="21" x="124" y="383" width="20" height="11">
  <image source="yard-props.png" width="512" height="401"/>
 </tile>
 <tile id="22" x="131" y="345" width="60" height="34">
  <image source="yard-props.png" width="512" height="401"/>
 </tile>
 <tile id="23" x="80" y="345" width="49" height="35">
  <image source="yard-props.png" width="512" height="401"/>
 </tile>
 <tile id="24" x="77" y="383" width="45" height="15">
  <image source="yard-props.png" width="512" height="401"/>
 </tile>
 <tile id="25" x="388" y="345" width="40" height="19">
  <image source="yard-props.png" width="512" height="401"/>
 </tile>
 <tile id="26" x="256" y="298" width="110" height="44">
  <image source="yard-props.png" width="512" height="401"/>
 </tile>
 <tile id="27" x="484" y="345" width="26" height="16">
  <image source="yard-props.png" width="512" height="401"/>
 </tile>
 <tile id="28" x="144" y="224" width="64" height="64">
  <image source="yard-props.png" width="512" height="401"/>
 </tile>
 <tile id="29" x="2" y="383" width="46" height="16">
  <image source="yard-props.png" width="512" height="401"/>
 </tile>
 <tile id="30" x="2" y="2" width="100" height="220">
  <image source="yard-props.png" width="512" height="401"/>
 </tile>
 <tile id="31" x="238" y="2" width="20" height="80">
  <image source="yard-props.png" width="512" height="401"/>
 </tile>
</tileset>
