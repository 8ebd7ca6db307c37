<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.10" name="foundry-sprites" tilewidth="432" tileheight="212" tilecount="24" columns="0" objectalignment="topleft">
 <tile id="0" type="holdout-sprite" x="488" y="8" width="312" height="168">
  <image source="foundry-sprites.png" width="1024" height="720"/>
  <animation><frame tileid="0" duration="160"/><frame tileid="1" duration="160"/><frame tileid="2" duration="160"/><frame tileid="3" duration="160"/></animation>
 </tile>
 <tile id="1" type="holdout-sprite" x="8" y="228" width="312" height="168">
  <image source="foundry-sprites.png" width="1024" height="720"/>
 </tile>
 <tile id="2" type="holdout-sprite" x="328" y="228" width="312" height="168">
  <image source="foundry-sprites.png" width="1024" height="720"/>
 </tile>
 <tile id="3" type="holdout-sprite" x="648" y="228" width="312" height="168">
  <image source="foundry-sprites.png" width="1024" height="720"/>
 </tile>
 <tile id="4" type="holdout-sprite" x="888" y="556" width="56" height="48">
  <image source="foundry-sprites.png" width="1024" height="720"/>
  <animation><frame tileid="4" duration="160"/><frame tileid="5" duration="160"/><frame tileid="6" duration="160"/><frame tileid="7" duration="160"/></animation>
 </tile>
 <tile id="5" type="holdout-sprite" x="952" y="556" width="56" height="48">
  <image source="foundry-sprites.png" width="1024" height="720"/>
 </tile>
 <tile id="6" type="holdout-sprite" x="8" y="616" width="56" height="48">
  <image source="foundry-sprites.png" width="1024" height="720"/>
 </tile>
 <tile id="7" type="holdout-sprite" x="72" y="616" width="56" height="48">
  <image source="foundry-sprites.png" width="1024" height="720"/>
 </tile>
 <tile id="8" type="holdout-sprite" x="8" y="8" width="112" height="212">
  <image source="foundry-sprites.png" width="1024" height="720"/>
  <animation><frame tileid="8" duration="160"/><frame tileid="9" duration="160"/><frame tileid="10" duration="160"/><frame tileid="11" duration="160"/></animation>
 </tile>
 <tile id="9" type="holdout-sprite" x="128" y="8" width="112" height="212">
  <image source="foundry-sprites.png" width="1024" height="720"/>
 </tile>
 <tile id="10" type="holdout-sprite" x="248" y="8" width="112" height="212">
  <image source="foundry-sprites.png" width="1024" height="720"/>
 </tile>
 <tile id="11" type="holdout-sprite" x="368" y="8" width="112" height="212">
  <image source="foundry-sprites.png" width="1024" height="720"/>
 </tile>
 <tile id="12" type="holdout-sprite" x="8" y="496" width="432" height="52">
  <image source="foundry-sprites.png" width="1024" height="720"/>
  <animation><frame tileid="12" duration="160"/><frame tileid="13" duration="160"/><frame tileid="14" duration="160"/><frame tileid="15" duration="160"/></animation>
 </tile>
 <tile id="13" type="holdout-sprite" x="448" y="496" width="432" height="52">
  <image source="foundry-sprites.png" width="1024" height="720"/>
 </tile>
 <tile id="14" type="holdout-sprite" x="8" y="556" width="432" height="52">
  <image source="foundry-sprites.png" width="1024" height="720"/>
 </tile>
 <tile id="15" type="holdout-sprite" x="448" y="556" width="432" height="52">
  <image source="foundry-sprites.png" width="1024" height="720"/>
 </tile>
 <tile id="16" type="holdout-sprite" x="8" y="404" width="160" height="84">
  <image source="foundry-sprites.png" width="1024" height="720"/>
  <animation><frame tileid="16" duration="160"/><frame tileid="17" duration="160"/><frame tileid="18" duration="160"/><frame tileid="19" duration="160"/></animation>
 </tile>
 <tile id="17" type="holdout-sprite" x="176" y="404" width="160" height="84">
  <image source="foundry-sprites.png" width="1024" height="720"/>
 </tile>
 <tile id="18" type="holdout-sprite" x="344" y="404" width="160" height="84">
  <image source="foundry-sprites.png" width="1024" height="720"/>
 </tile>
 <tile id="19" type="holdout-sprite" x="512" y="404" width="160" height="84">
  <image source="foundry-sprites.png" width="1024" height="720"/>
 </tile>
 <tile id="20" type="holdout-sprite" x="136" y="616" width="320" height="40">
  <image source="foundry-sprites.png" width="1024" height="720"/>
  <animation><frame tileid="20" duration="160"/><frame tileid="21" duration="160"/><frame tileid="22" duration="160"/><frame tileid="23" duration="160"/></animation>
 </tile>
 <tile id="21" type="holdout-sprite" x="464" y="616" width="320" height="40">
  <image source="foundry-sprites.png" width="1024" height="720"/>
 </tile>
 <tile id="22" type="holdout-sprite" x="8" y="672" width="320" height="40">
  <image source="foundry-sprites.png" width="1024" height="720"/>
 </tile>
 <tile id="23" type="holdout-sprite" x="336" y="672" width="320" height="40">
  <image source="foundry-sprites.png" width="1024" height="720"/>
 </tile>
</tileset>
