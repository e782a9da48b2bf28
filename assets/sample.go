package assets

// Sample is the workbook of an invented transformer plant.
var Sample []byte
