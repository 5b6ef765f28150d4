# An axis.
degrees: deg
# The key values that plain text shows in place of a picture.
at: at
node: at node
nodes: at nodes
gaps: points with no solution
