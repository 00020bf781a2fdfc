%YAML:1.0
---
image_width: 2700
image_height: 1800
camera_matrix: !!opencv-matrix
   rows: 3
   cols: 3
   dt: d
   data: [ 2600.0, 0.0, 1356.2, 0.0, 2600.0, 893.8, 0.0, 0.0, 1.0 ]
distortion_coefficients: !!opencv-matrix
   rows: 5
   cols: 1
   dt: d
   data: [ -0.07, 0.03, 0.0003, -0.0002, 0.0 ]
