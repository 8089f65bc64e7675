package generator

import (
	"archive/zip"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"time"

	"vitrine/generator/internal/output"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/problem/phrase"
	"vitrine/generator/internal/values/mediatype"
)

func zipProblem(file, why, fix string) error {
	return problem.Problem{Code: problem.Unwritable, Message: fmt.Sprintf("The site cannot be packed into %s, %s.", phrase.Path(file), why), Fix: fix}
}

// checkZipName keeps the zip from replacing a file of the owner's, and from lying where a build would publish it.
func (r *run) checkZipName() error {
	if r.Zip == "" {
		return nil
	}
	for _, own := range slices.Concat([]string{r.Out}, r.inputs()) {
		if output.Overlap(r.Zip, own) {
			return zipProblem(r.Zip, "because the build uses "+phrase.Path(own), "Name a file elsewhere.")
		}
	}
	if !exists(filepath.Dir(r.Zip)) {
		return zipProblem(r.Zip, "because there is no such folder", "Name a file elsewhere.")
	}
	if exists(r.Zip) && !isPackedSite(r.Zip) {
		return zipProblem(r.Zip, "which is a file of yours", "Move or rename that file, and try again.")
	}
	return nil
}

func isPackedSite(file string) bool {
	packed, err := zip.OpenReader(file)
	if err != nil {
		return false
	}
	defer packed.Close()
	return slices.ContainsFunc(packed.File, func(f *zip.File) bool { return f.Name == output.FileListName })
}

// writeZip packs what the build wrote, and nothing else that lies in its folder.
func (r *run) writeZip() error {
	if r.Zip == "" {
		return nil
	}
	now := time.Now().UnixNano()
	files := append(r.site.Files(), output.File{Path: output.FileListName, Modified: now}, output.File{Path: output.AddressListName, Modified: now})
	err := replaceFile(r.Zip, func(w io.Writer) error {
		packed := zip.NewWriter(w)
		for _, file := range files {
			if err := r.ctx.Err(); err != nil {
				return err
			}
			if err := pack(packed, r.site.Root(), file); err != nil {
				return err
			}
		}
		return packed.Close()
	})
	if err != nil {
		return zipProblem(r.Zip, fmt.Sprintf("though it was built (%v)", cause(err)), "Close any program that has the file open, check that its disk has room, and try again.")
	}
	return nil
}

func pack(packed *zip.Writer, root string, file output.File) error {
	from, err := os.Open(filepath.Join(root, filepath.FromSlash(file.Path)))
	if err != nil {
		return err
	}
	defer from.Close()
	header := &zip.FileHeader{Name: file.Path, Method: zip.Deflate, Modified: time.Unix(0, file.Modified)}
	header.SetMode(0o644)
	if mediatype.IsMedia(file.Path) {
		header.Method = zip.Store // they do not shrink
	}
	to, err := packed.CreateHeader(header)
	if err == nil {
		_, err = io.Copy(to, from)
	}
	return err
}
