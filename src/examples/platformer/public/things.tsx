<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.10" name="things" tilewidth="160" tileheight="112" tilecount="4" columns="0">
 <tile id="0" type="coin"><image source="coin.svg" width="40" height="40"/></tile>
 <tile id="1" type="spikes"><image source="spikes.svg" width="64" height="32"/></tile>
 <tile id="2" type="lift"><image source="lift.svg" width="160" height="24"/></tile>
 <tile id="3" type="door"><image source="door.svg" width="80" height="112"/></tile>
</tileset>
