asked: Asked
asked_title: What the class was asked, and the points for each answer
points: Points
