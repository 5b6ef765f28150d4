# An axis.
degrees: град
# The key values that plain text shows in place of a picture.
at: при
node: в узле
nodes: в узлах
gaps: точек без решения
