package assets

import _ "embed" // for the directive below

//go:generate go run ./sample sample.xlsx

// Sample is the workbook of an invented transformer plant.
//
//go:embed sample.xlsx
var Sample []byte
