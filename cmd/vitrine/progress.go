package main

import (
	"os"

	"github.com/vbauerster/mpb/v8"
	"github.com/vbauerster/mpb/v8/decor"
	"golang.org/x/term"
)

// progress draws a bar for the media files, on a terminal only.
type progress struct {
	wanted bool
	bars   *mpb.Progress
	bar    *mpb.Bar
}

func newProgress() *progress { return &progress{wanted: term.IsTerminal(int(os.Stderr.Fd()))} }

func (p *progress) show(done, total int) {
	if !p.wanted || total == 0 {
		return
	}
	if p.bar == nil {
		p.bars = mpb.New(mpb.WithOutput(os.Stderr), mpb.WithWidth(40))
		p.bar = p.bars.AddBar(int64(total), mpb.BarRemoveOnComplete(),
			mpb.PrependDecorators(decor.Name("Pictures and documents ")),
			mpb.AppendDecorators(decor.CountersNoUnit("%d of %d")))
	}
	p.bar.SetCurrent(int64(done))
}

// finish clears the bar away, ready for another build.
func (p *progress) finish() {
	if p.bar != nil {
		p.bar.Abort(true)
		p.bars.Wait()
		p.bar = nil
	}
}
