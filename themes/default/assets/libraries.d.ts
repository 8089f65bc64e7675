/// <reference types="leaflet" />
/// <reference types="openseadragon" />

/** The browser libraries are loaded as classic scripts, which define these globals. */
declare const Supercluster: typeof import("supercluster").default;
