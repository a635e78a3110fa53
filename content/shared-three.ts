// What the effects' scripts get of three.js. The build narrows it to the names that they import.
export * from 'three';
