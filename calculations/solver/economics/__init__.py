"""What insulation costs and saves, and the thickness that costs least."""
