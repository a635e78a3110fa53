// In half-heights of the box, the margin round the opening, for the light that spills from it.
const float MARGIN = 0.12;
