points:
  cause: "{text!r} is not a number of points"
  fix: "give a number from 0 to {most}, such as 2 or 0.5"
no_points:
  cause: "no step earns any points"
  fix: "give at least one step more than 0"
tolerance:
  cause: "the tolerance {text!r} is not a percentage from 0 to {most}"
  fix: "write it as 1% or 0.5%"
share_or_percent:
  cause: "the tolerance {text} may be a fraction or a percentage"
  fix: "write {large}% or {small}%"
