package sheet

// ReadUnguarded lets the fuzz tests see a panic, which Read reports as damage.
var ReadUnguarded = read
