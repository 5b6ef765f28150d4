# An axis.
degrees: deg
# The key values that plain text shows in place of a picture.
at: at
node: at node
gaps: points with no solution
