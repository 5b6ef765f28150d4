answers_hint: The filled forms or a ZIP of them, the set's answers.xlsx, an online form's export, or your own table.
key_hint: The set's key.xlsx. It says who got which data, and so who handed in nothing.
steps: What counts
steps_hint: "Steps and their points, such as “sigma=2, n”. Left empty, what the class was asked to find."
with_feedback: A PDF of feedback for each student
download_feedback: Download the feedback (ZIP)
