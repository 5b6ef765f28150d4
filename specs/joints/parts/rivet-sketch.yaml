format: 1
part: true
title: Эскиз заклёпочного соединения

steps:
  # The sketch has no scale, so that it gives no size away. Its unit is the pitch of the rivets.
  rivet: {formula: "range(0, n_rivets - 1, 1)", hide: true}
  rivet_row: {formula: floor(rivet / n_section), hide: true}
  rivet_y:
    formula: rivet - rivet_row * n_section - (min(n_section, n_rivets - rivet_row * n_section) - 1) / 2
    hide: true
  last_row: {formula: max(rivet_row), hide: true}
  layer: {formula: "range(0, n_planes, 1)", hide: true}
  is_odd: {formula: layer > 2 * floor(layer / 2), hide: true}
  sketch:
    figure:
      caption: Заклёпочное соединение (без масштаба)
      task: true
      width: 125
      panels:
        - height: 45
          sketch:
            - rect: [[-0.8, -n_section/2 - 0.1], [last_row + 2.8, n_section/2 + 0.1]]
            - rect: [[-2.8, -n_section/2 - 0.1], [last_row + 0.8, n_section/2 + 0.1]]
            - {line: [[-0.8, -n_section/2 - 0.1], [-0.8, n_section/2 + 0.1]], style: dashed}
            - {circle: [rivet_row, rivet_y], diameter: 0.44, fill: grey}
            - {axis: [[rivet_row - 0.25, rivet_y], [rivet_row + 0.25, rivet_y]]}
            - {axis: [[rivet_row, rivet_y - 0.25], [rivet_row, rivet_y + 0.25]]}
            - {force: [-2.8, 0], direction: left, style: pull, label: "{F}"}
            - {force: [last_row + 2.8, 0], direction: right, style: pull, label: "{F=}"}
            - dimension: [[-2.3, -n_section/2 - 0.1], [-2.3, n_section/2 + 0.1]]
              side: inside
              label: "{b_safe=}"
            - dimension: [[last_row, max(rivet_y)], [last_row + 0.8, n_section/2 + 0.1]]
              side: above
              label: "{a=}"
        - sketch:
            - rect: [[-2.8, -0.3 * layer], [last_row + 0.8, -0.3 * layer - 0.3]]
              when: not is_odd
              fill: hatch
            - rect: [[-0.8, -0.3 * layer], [last_row + 2.8, -0.3 * layer - 0.3]]
              when: is_odd
              fill: backhatch
            - {rect: [[rivet_row - 0.22, 0], [rivet_row + 0.22, -0.3 * n_planes - 0.3]], fill: grey}
            - {rect: [[rivet_row - 0.36, 0], [rivet_row + 0.36, 0.15]], fill: grey}
            - rect: [[rivet_row - 0.36, -0.3 * n_planes - 0.3], [rivet_row + 0.36, -0.3 * n_planes - 0.45]]
              fill: grey
            - {force: [-2.8, -0.15], direction: left, style: pull, label: "{F}", when: n_planes == 1}
            - force: [last_row + 2.8, -0.45]
              direction: right
              style: pull
              label: "{F}"
              when: n_planes <= 2
            - force: [-2.8, -0.3 * layer - 0.15]
              when: n_planes == 2 and not is_odd
              direction: left
              style: pull
              label: "{F}/2"
            - dimension: [[-0.22, -0.3 * n_planes - 0.3], [0.22, -0.3 * n_planes - 0.3]]
              side: below
              label: "{d=}"
            - {leader: [last_row + 2, -0.3], label: "{t=}", when: n_planes <= 2}
