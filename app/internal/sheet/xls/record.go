package xls

import (
	"encoding/binary"
	"errors"
	"math"
)

// The records that matter here, by their names in [MS-XLS].
const (
	recordFormula    = 0x0006
	recordEOF        = 0x000a
	recordCalcMode   = 0x000d
	recordNote       = 0x001c
	recordDate1904   = 0x0022
	recordFilePass   = 0x002f
	recordFont       = 0x0031
	recordContinue   = 0x003c
	recordCodePage   = 0x0042
	recordObj        = 0x005d
	recordUncalced   = 0x005e
	recordSaveRecalc = 0x005f
	recordColInfo    = 0x007d
	recordBoundSheet = 0x0085
	recordMulRk      = 0x00bd
	recordRString    = 0x00d6
	recordXF         = 0x00e0
	recordMergeCells = 0x00e5
	recordSST        = 0x00fc
	recordLabelSst   = 0x00fd
	recordTxO        = 0x01b6
	recordNumber     = 0x0203
	recordLabel      = 0x0204
	recordBoolErr    = 0x0205
	recordString     = 0x0207
	recordRow        = 0x0208
	recordRk         = 0x027e
	recordFormat     = 0x041e
	recordBOF        = 0x0809
)

var errShort = errors.New("a record is cut short")

// record reads one record and those that continue it. Past their end it gives zeros, and sets short.
type record struct {
	id int
	// data is what is left of the present part; stream is all that follows it.
	data, stream []byte
	short        bool
}

// next moves on to the next record or continuation.
func (r *record) next() bool {
	const header = 4
	if len(r.stream) < header {
		return false
	}
	end := header + int(binary.LittleEndian.Uint16(r.stream[2:]))
	if end > len(r.stream) {
		return false
	}
	r.id, r.data, r.stream = int(binary.LittleEndian.Uint16(r.stream)), r.stream[header:end], r.stream[end:]
	return true
}

// more reports whether there is data left, and enters a continuation for it.
func (r *record) more() bool {
	for len(r.data) == 0 {
		if len(r.stream) < 2 || binary.LittleEndian.Uint16(r.stream) != recordContinue || !r.next() {
			return false
		}
	}
	return true
}

func (r *record) skip(bytes int) {
	for bytes > 0 && r.more() {
		n := min(bytes, len(r.data))
		r.data, bytes = r.data[n:], bytes-n
	}
	r.short = r.short || bytes > 0
}

func (r *record) bits(bytes int) (bits uint64) {
	for i := range bytes {
		if !r.more() {
			r.short = true
			break
		}
		bits, r.data = bits|uint64(r.data[0])<<(8*i), r.data[1:]
	}
	return bits
}

func (r *record) u8() int        { return int(r.bits(1)) }
func (r *record) u16() int       { return int(r.bits(2)) }
func (r *record) u32() int       { return int(r.bits(4)) }
func (r *record) float() float64 { return math.Float64frombits(r.bits(8)) }

// rk reads a number that is packed into four bytes.
func (r *record) rk() float64 {
	const hundredths, whole = 1, 2
	bits := r.bits(4)
	number := math.Float64frombits(bits &^ 3 << 32)
	if bits&whole != 0 {
		number = float64(int32(bits) >> 2)
	}
	if bits&hundredths != 0 {
		number /= 100
	}
	return number
}
