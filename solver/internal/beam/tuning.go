package beam

const (
	bytesALevel = 8 << 20 // limits the width
	// The table that recognises states seen before.
	leastSlots, slotsAState = 1000, 16
	blur                    = 0.6 // of the sequence of orders, in the logarithm of their key
	smallNeed               = 2   // how many times the closing cost a tiny need costs on top
	lossSteepness           = 2   // of the cost expected from a group that is off its limit
)
