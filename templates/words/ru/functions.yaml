student: t
mean_value: ср
atan2: atan2
mod: mod
