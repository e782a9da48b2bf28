package polish

// Merge.
const (
	mostChosen = 5 // set-ups
	// A set-up's appeal is the share of its orders that are chosen already, plus up to these.
	choiceBlur, fewRollsAppeal = 2, 0.5
	mixedShapesOneIn           = 3      // choices may mix roll widths
	tries, packWidth           = 30, 12 // bundlings of one choice, and the effort for each
	knownSizeOneIn             = 3      // bundles have as many rolls as a chosen set-up
	triesForWidth, reach       = 12, 8  // stocks drawn for a bundle, and from how far away
)

// Tidy.
const (
	mostTried = 40  // other stocks for one cut
	fillNodes = 400 // of the search for one layout
)
