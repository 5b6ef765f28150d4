format: 1
part: true
title: Кинематическая схема пресса

# The including spec defines the quantities in the labels.
steps:
  drive_scheme:
    figure:
      caption: Кинематическая схема пресса (без масштаба)
      task: true
      height: 58
      sketch:
        - {line: [[0, 6], [10, 6]], style: bold}
        - {line: [[2, 3], [4.6, 3], [4.6, 2], [6.4, 2], [6.4, 3], [8, 3]], style: bold}
        - {line: [[8, 9], [9.5, 9]], style: bold}
        - {line: [[9.5, 7.7], [9.5, 8.6]], style: dashed}
        - {box: [[4.2, 8.3], [8.4, 9.7]], label: двигатель}
        - {rect: [[9.2, 8.6], [9.8, 9.4]], fill: grey}
        - {rect: [[9.1, 4.3], [9.9, 7.7]], fill: grey}
        - {rect: [[8.3, 5.2], [8.8, 6.8]], fill: hatch}
        - {rect: [[0.2, 5.3], [0.7, 6.7]], fill: hatch}
        - {rect: [[1.7, 5.3], [2.3, 6.7]]}
        - {rect: [[1.7, 0.7], [2.3, 5.3]]}
        - {support: [[3.4, 7.4], 6]}
        - {support: [[3.4, 7.4], 3]}
        - {rect: [[4.5, -1.4], [6.5, -0.2]], fill: grey}
        - {line: [[5.5, 2], [5.5, -0.6]], style: bold, label: "{L}", side: right}
        - {support: [5.5, [2, -0.6]], style: hinge}
        - {force: [5.5, -1.4], direction: up, label: "{P_nom}", side: right}
        - {text: [5, 2.55], label: "{R}"}
        - {leader: [9.9, 6.8], label: маховик}
        - {leader: [9.5, 8.15], label: ремень}
        - {leader: [8.5, 6.8], label: муфта}
        - {leader: [0.4, 6.7], label: тормоз}
        - {text: [2.3, 7.2], label: "{z_pinion}"}
        - {text: [1.1, 3], label: "{z_wheel}"}
        - {leader: [8, 3], label: главный вал}
        - {leader: [6.5, -0.8], label: ползун}
