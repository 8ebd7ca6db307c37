<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.10" name="reactor-sprites" tilewidth="344" tileheight="272" tilecount="4" columns="0" objectalignment="topleft">
 <tile id="0" type="holdout-sprite" x="8" y="8" width="344" height="272">
  <image source="reactor-sprites.png" width="1024" height="568"/>
  <animation><frame tileid="0" duration="160"/><frame tileid="1" duration="160"/><frame tileid="2" duration="160"/><frame tileid="3" duration="160"/></animation>
 </tile>
 <tile id="1" type="holdout-sprite" x="360" y="8" width="344" height="272">
  <image source="reactor-sprites.png" width="1024" height="568"/>
 </tile>
 <tile id="2" type="holdout-sprite" x="8" y="288" width="344" height="272">
  <image source="reactor-sprites.png" width="1024" height="568"/>
 </tile>
 <tile id="3" type="holdout-sprite" x="360" y="288" width="344" height="272">
  <image source="reactor-sprites.png" width="1024" height="568"/>
 </tile>
</tileset>
