too_many:
  cause: "this page builds at most {most} sheets"
  fix: "for more, use calcgraph build"
roster_or_variants:
  cause: "both a roster and variants are given"
  fix: "give one of them; a roster may have a “variant” column"
codes_needed:
  cause: "there are too many codes"
  fix: "upload a roster, or list the codes that you need"
