student: t
mean_value: mean
atan2: atan2
mod: mod
