# One orange, made four ways.
format: 1
camera: {position: [0, 0, 13], target: [0, 0, 0], fov: 24}
background: "#1c2230"
ambient: 0.22
textures:
  peel: {file: ../../textures/orange.png}
  pits: {file: ../../textures/orange-height.png}
lights:
  sun: {type: directional, position: [-8, 0, 5], intensity: 0.85}
objects:
  flat:
    mesh: sphere
    position: [-1.12, 1.2, 0]
    material: {diffuse: "#f68c1c", specular: "#403830", shininess: 30}
  modelled:
    mesh: sphere
    segments: 240
    scale: 0.97
    position: [1.12, 1.2, 0]
    material: {diffuse: "#f68c1c", specular: "#403830", shininess: 30, displacement-map: pits, displacement-height: 0.03}
  picture:
    mesh: sphere
    position: [-1.12, -1.2, 0]
    material: {diffuse: peel, specular: "#403830", shininess: 30}
  bump:
    mesh: sphere
    position: [1.12, -1.2, 0]
    material: {diffuse: "#f68c1c", specular: "#403830", shininess: 30, bump-map: pits, bump-height: 0.03}
