package main

import (
	"bytes"
	"slices"
)

// huffman is a code fitted to one picture.
type huffman struct {
	codes, lengths [257]int
	definition     []byte
}

func newHuffman(symbols []jpegSymbol, table uint8) huffman {
	counts := [257]int{256: 1} // a spare symbol takes the code of all ones, which JPEG forbids
	for _, s := range symbols {
		if s.table == table {
			counts[s.code] += 2
		}
	}
	h := huffman{lengths: codeLengths(counts), definition: make([]byte, 16)}
	for floor := 2; slices.Max(h.lengths[:]) > 16; floor *= 2 {
		for i := range 256 {
			counts[i] += min(counts[i], 1) * floor
		}
		h.lengths = codeLengths(counts)
	}
	code := 0
	for length := 1; length <= 16; length, code = length+1, code*2 {
		for symbol := range 256 {
			if h.lengths[symbol] == length {
				h.codes[symbol], h.definition = code, append(h.definition, byte(symbol))
				h.definition[length-1]++
				code++
			}
		}
	}
	return h
}

func codeLengths(counts [257]int) (lengths [257]int) {
	type group struct {
		count   int
		symbols []int
	}
	var groups []group
	for symbol, count := range counts {
		if count > 0 {
			groups = append(groups, group{count, []int{symbol}})
		}
	}
	for len(groups) > 1 {
		slices.SortStableFunc(groups, func(a, b group) int { return a.count - b.count })
		groups[1] = group{groups[0].count + groups[1].count, append(groups[0].symbols, groups[1].symbols...)}
		groups = groups[1:]
		for _, symbol := range groups[0].symbols {
			lengths[symbol]++
		}
	}
	return lengths
}

func packBits(symbols []jpegSymbol, tables [4]huffman) []byte {
	var packed []byte
	held, count := 0, 0
	write := func(value, length int) {
		for held, count = held<<length|value&(1<<length-1), count+length; count >= 8; count -= 8 {
			packed = append(packed, byte(held>>(count-8)))
		}
	}
	for _, s := range symbols {
		write(tables[s.table].codes[s.code], tables[s.table].lengths[s.code])
		if s.extra < 0 {
			s.extra--
		}
		write(s.extra, int(s.code&15))
	}
	write(0x7f, 7)
	return bytes.ReplaceAll(packed, []byte{0xff}, []byte{0xff, 0})
}
