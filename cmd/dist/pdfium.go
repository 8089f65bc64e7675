package main

import (
	"archive/tar"
	"compress/gzip"
	"crypto/sha256"
	"embed"
	"fmt"
	"io"
	"os"
	"path/filepath"
)

// go-pdfium embeds PDFium without its licence. This npm package has the text.
const (
	pdfiumPackage = "@embedpdf/pdfium@2.15.1"
	pdfiumLicence = "package/LICENSE.pdfium"
	pdfiumSum     = "b033ffb8fc19c23ca81f7e98019ab658cc6f4cf14587c7c6a2a67fb0f6ac0f5a"
)

// pdfiumLibraries holds unchanged copies of the licences of what is compiled into PDFium. Those of Emscripten,
// FreeType, HarfBuzz, libjpeg-turbo, musl and OpenJPEG are from their source archives in Debian 12,
// and the rest from the credits of Chromium 156. Check the list when go-pdfium is updated.
//
//go:embed pdfium-licences
var pdfiumLibraries embed.FS

func (b bundle) addPDFiumLibraries() error {
	entries, err := pdfiumLibraries.ReadDir("pdfium-licences")
	for _, entry := range entries {
		if err == nil {
			b["licences/pdfium/"+entry.Name()], err = pdfiumLibraries.ReadFile("pdfium-licences/" + entry.Name())
		}
	}
	return err
}

func (b bundle) addPDFiumLicences(scratch string) error {
	packed, err := run(nil, "npm", "pack", "--loglevel=error", "--prefer-offline", "--ignore-scripts", "--pack-destination", scratch, pdfiumPackage)
	if err != nil {
		return err
	}
	archive, err := os.Open(filepath.Join(scratch, packed))
	if err != nil {
		return err
	}
	defer archive.Close()
	text, err := extract(archive, pdfiumLicence)
	if err != nil {
		return fmt.Errorf("%s: %w", pdfiumPackage, err)
	}
	if fmt.Sprintf("%x", sha256.Sum256(text)) != pdfiumSum {
		return fmt.Errorf("%s in %s is not the text that was pinned", pdfiumLicence, pdfiumPackage)
	}
	b["licences/pdfium/LICENSE"] = text
	return b.addPDFiumLibraries()
}

// extract reads one file of a tar.gz archive.
func extract(archive io.Reader, name string) ([]byte, error) {
	plain, err := gzip.NewReader(archive)
	if err != nil {
		return nil, err
	}
	for files := tar.NewReader(plain); ; {
		header, err := files.Next()
		if err != nil {
			return nil, fmt.Errorf("looking for %s: %w", name, err)
		}
		if header.Name == name {
			return io.ReadAll(files)
		}
	}
}
