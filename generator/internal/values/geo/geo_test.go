package geo

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
)

func TestLatitude(t *testing.T) {
	for want, texts := range map[float64][]string{
		42.51:  {"42.51", " +42.51 ", "42,51", "42.51°", "42.51 N", "N42.51", "42.51° north", `42°30'36"N`, "42° 30′ 36″", "42 30 36", "42:30:36", "42°30.6'", "N 42 30.6", "42 deg 30' 36''"},
		-42.51: {"-42.51", "−42,51", "'-42.51", "42.51S", "-42.51 S", `-42°30'36"`},
		-0.5:   {"-0°30'", "-.5"},
		90:     {"90"},
	} {
		for _, text := range texts {
			if got, ok := Latitude(text); !ok || got != want {
				t.Errorf("Latitude(%q) = %v, %v; want %v", text, got, ok, want)
			}
		}
	}
	for _, text := range []string{"", "-", "N", "NaN", "Inf", "1e1", "0x10", "90.01", "37065833", "37.065.833", "42.5 W", "-42.5 N", "42°61'",
		"42.5, -73.7", "42.5 33.7", "42 39", "42, 39", "42,5,7", "Albany"} {
		if got, ok := Latitude(text); ok {
			t.Errorf("Latitude(%q) = %v, want none", text, got)
		}
	}
}

func TestLongitude(t *testing.T) {
	for text, want := range map[string]bool{"-173.75": true, "173,75 W": true, "W 173°45'": true, "-180.1": false, "73.75 S": false} {
		if got, ok := Longitude(text); ok != want || ok && got != -173.75 {
			t.Errorf("Longitude(%q) = %v, %v", text, got, ok)
		}
	}
}

func TestPair(t *testing.T) {
	for _, text := range []string{"42.5,-73.75", "42.5, -73.75", "42.5 -73.75", "42,5; -73,75", "42,5, -73,75", "42,5 -73,75", "(42.5, −73.75)",
		"42.5N 73.75W", "42.5N73.75W", "N42.5 W73.75", "73.75 W, 42.5 N", `42°30'00"N 73°45'00"W`, "N 42°30' / W 73°45'", "POINT(-73.75 42.5)",
		"geo:42.5,-73.75", "lat: 42.5, long: -73.75"} {
		if lat, lon, ok := Pair(text); !ok || lat != 42.5 || lon != -73.75 {
			t.Errorf("Pair(%q) = %v, %v, %v", text, lat, lon, ok)
		}
	}
	for _, text := range []string{"", "42.5", "42,65", "42,5,7", "-117.2, 46.7", "42.5N 73.75N", "42.5, -73.75, 12", `42° 30' 36"`, "42 30 36", "42.5,"} {
		if lat, lon, ok := Pair(text); ok {
			t.Errorf("Pair(%q) = %v, %v; want none", text, lat, lon)
		}
	}
}

func TestAnyPairSurvivesDecimalCommas(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	for range 2000 {
		lat, lon := float64(random.IntN(18e6)-9e6)/1e5, float64(random.IntN(36e6)-18e6)/1e5
		text := fmt.Sprintf("%.5f, %.5f", lat, lon)
		for _, text := range []string{text, strings.ReplaceAll(text, ".", ",")} {
			if gotLat, gotLon, ok := Pair(text); !ok || gotLat != lat || gotLon != lon {
				t.Fatalf("Pair(%q) = %v, %v, %v", text, gotLat, gotLon, ok)
			}
		}
	}
}
