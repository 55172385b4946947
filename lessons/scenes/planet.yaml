# A planet whose every material slot has a map, under a shell of cloud.
format: 1
camera: {position: [0, 0.9, 3.7], target: [0, 0, 0], fov: 40}
background: "#070a14"
ambient: 0.07
textures:
  land: {file: ../../textures/planet.png, anisotropy: 4}
  sea: {file: ../../textures/planet-sea.png}
  towns: {file: ../../textures/planet-lights.png}
  cover: {file: ../../textures/clouds.png}
lights:
  sun: {position: [-7, 2.5, 4.5], intensity: 1.15}
objects:
  planet:
    mesh: sphere
    segments: 96
    rotation: [0, 25, 0]
    material: {diffuse: land, specular: sea, shininess: 40, radiance: towns}
  clouds:
    mesh: sphere
    segments: 96
    scale: 1.025
    material: {diffuse: "#ffffff", opacity: cover}
