@template.figures.empty(title = "No answers to count", text = @`This fills in once the period has answers.`)
