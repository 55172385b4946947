# A flat kite at height 2, under a lamp at (0, 4, 0). The camera looks at (2, 0, 0), where the point (1, 2, 0) lands.
format: 1
camera: {position: [2, 6.4, 7.4], target: [2, 0, 0], fov: 60}
background: "#1c2230"
ambient: 0.3
lights:
  lamp: {type: point, position: [0, 4, 0], color: "#fff2dc", intensity: 0.9, shadow: {method: planar}}
objects:
  floor: {mesh: plane, scale: [5, 1, 5], position: [1.6, 0, 1.8], material: {diffuse: "#ddd6c8"}}
  kite: {mesh: plane, scale: 0.55, position: [0.8, 2, 0.1], rotation: [0, 35, 0], material: {diffuse: "#2fb8a6"}}
