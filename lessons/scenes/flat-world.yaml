# Every object is drawn out along z, so a slice across z tells the whole story.
format: 1
camera: {position: [4.6, 4.2, 2.4], target: [0.2, 0.3, 0], fov: 62}
background: "#1c2230"
ambient: 0.32
lights:
  sun:
    type: directional
    position: [-2.6, 6.2, 0]
    target: [0, 0, 0]
    color: "#fff2dc"
    intensity: 0.8
    shadow: {method: map, size: 28, extent: 3.6, near: 1, far: 10}
objects:
  ground: {mesh: box, scale: [5.4, 0.15, 3], position: [0, -0.15, 0], material: {diffuse: "#d9d2c3"}}
  pipe:
    mesh: cylinder
    scale: [0.7, 3, 0.7]
    rotation: [90, 0, 0]
    position: [-0.1, 2.3, 0]
    material: {diffuse: "#2fb8a6"}
  wall: {mesh: box, scale: [0.45, 0.7, 3], position: [-2.3, 0.7, 0], material: {diffuse: "#d4673b"}}
