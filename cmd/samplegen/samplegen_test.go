package main

import (
	"bytes"
	"image/jpeg"
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

const sample = "../../content"

func TestSampleHasEveryFileAndStaysSmall(t *testing.T) {
	files, err := makers(sample)
	if err != nil {
		t.Fatal(err)
	}
	var total int64
	for name := range files {
		info, err := fs.Stat(os.DirFS(sample), name)
		if err != nil {
			t.Fatalf("%v: run samplegen", err)
		}
		total += info.Size()
	}
	if total >= 3e6 {
		t.Errorf("the generated files take %d bytes", total)
	}
}

func TestCommittedWorkbookMatchesItsSource(t *testing.T) {
	rows := func(data []byte, err error) [][]string {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
		book, err := excelize.OpenReader(bytes.NewReader(data))
		if err != nil {
			t.Fatal(err)
		}
		rows, err := book.GetRows("Items")
		if err != nil {
			t.Fatal(err)
		}
		return rows
	}
	committed := rows(os.ReadFile(filepath.Join(sample, "items", "canal-photographs.xlsx")))
	if len(committed) != strings.Count(canalPhotographs, "\n") || !slices.EqualFunc(committed, rows(workbook()), slices.Equal) {
		t.Error("canal-photographs.xlsx is out of date: run samplegen")
	}
}

func TestAPictureIsRepeatableAndDecodes(t *testing.T) {
	draw := postcard(330, 250, "A view", waterside(sunset, mill, barge))
	picture := draw("view", "")
	data := picture.jpeg()
	if !bytes.Equal(data, draw("view", "").jpeg()) {
		t.Error("two drawings differ")
	}
	decoded, err := jpeg.Decode(bytes.NewReader(data))
	if err != nil {
		t.Fatal(err)
	}
	difference := 0.0
	for i, want := range picture.pixels {
		r, _, b, _ := decoded.At(i%330, i/330).RGBA()
		difference += math.Abs(float64(r)/0xffff-want.r) + math.Abs(float64(b)/0xffff-want.b)
	}
	if mean := difference / float64(2*len(picture.pixels)); mean > .03 {
		t.Errorf("the decoded picture is off by %.3f on average", mean)
	}
}
