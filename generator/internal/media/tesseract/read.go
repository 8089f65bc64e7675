package tesseract

import (
	"bufio"
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"time"

	"vitrine/generator/internal/media/ocrfile"
	"vitrine/generator/internal/media/pagetext"
)

// pageTimeLimit is how long one page may take. A newspaper's takes about a minute.
const pageTimeLimit = 10 * time.Minute

// Failure is Tesseract's own, and not that of the build.
type Failure string

func (f Failure) Error() string { return string(f) }

// Read gives the words of the picture that write makes, in the languages of the codes.
func (p *Program) Read(ctx context.Context, codes []string, write func(io.Writer) error) (page pagetext.Page, err error) {
	// It is run in a folder of its own, because on Windows it cannot open a path with unusual letters.
	dir, err := os.MkdirTemp("", "vitrine-ocr-")
	if err != nil {
		return page, err
	}
	defer os.RemoveAll(dir)
	const name = "page.pgm"
	if err := writeFile(filepath.Join(dir, name), write); err != nil {
		return page, err
	}
	hocr, err := p.run(ctx, dir, p.timeLimit, name, "stdout", "-l", strings.Join(codes, "+"), "-c", "tessedit_create_hocr=1")
	if err != nil {
		return page, err
	}
	var read *ocrfile.Page
	if err := ocrfile.ParseHOCR(hocr, func(parsed *ocrfile.Page) { read = parsed }); err != nil || read == nil {
		return page, Failure("it gave no answer")
	}
	dropNoise(read)
	return read.Source().Page, nil
}

func writeFile(path string, write func(io.Writer) error) error {
	file, err := os.Create(path)
	if err != nil {
		return err
	}
	buffer := bufio.NewWriterSize(file, 1<<20)
	return errors.Join(write(buffer), buffer.Flush(), file.Close())
}

// run gives what the program prints, or a Failure, or the error of ctx.
func (p *Program) run(ctx context.Context, dir string, limit time.Duration, args ...string) ([]byte, error) {
	limited, cancel := context.WithTimeout(ctx, limit)
	defer cancel()
	var complaints bytes.Buffer
	command := exec.CommandContext(limited, p.path, args...)
	// One thread each: its own threads gain little, and slow it badly when every core has a page.
	command.Env = append(os.Environ(), "OMP_THREAD_LIMIT=1")
	command.Dir, command.Stderr, command.WaitDelay = dir, &complaints, 300*time.Millisecond
	out, err := command.Output()
	switch {
	case ctx.Err() != nil:
		return nil, ctx.Err()
	case err == nil:
		return out, nil
	case limited.Err() != nil:
		return nil, Failure(fmt.Sprintf("it had not finished after %.0f minutes", limit.Minutes()))
	}
	said := strings.TrimSpace(complaints.String())
	said = strings.TrimRight(said[strings.LastIndexByte(said, '\n')+1:], ".")
	if exit, ended := errors.AsType[*exec.ExitError](err); ended && !exit.Exited() {
		said = "" // after a crash, its last words are about something else
	}
	return nil, Failure(cmp.Or(said, err.Error()))
}
