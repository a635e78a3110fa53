/** The parts of headtrackr that work in today's browsers. */
declare module 'headtrackr' {
  interface Box {
    x: number;
    y: number;
    width: number;
    height: number;
  }

  /** All that camshift asks of a canvas. */
  interface Readable {
    width: number;
    height: number;
    getContext(kind: '2d'): {
      getImageData(x: number, y: number, width: number, height: number): object;
    } | null;
  }

  const headtrackr: {
    cascade: object;
    ccv: {
      /** Reads the red channel. Boxes are given by their top left corner. */
      detect_objects(
        canvas: OffscreenCanvas,
        cascade: object,
        scalesBetweenOctaves: number,
        leastNeighbours: number,
      ): (Box & { neighbors: number; confidence: number })[];
    };
    camshift: {
      Rectangle: new (x: number, y: number, width: number, height: number) => Box;
      Tracker: new (options: {
        calcAngles: boolean;
      }) => {
        initTracker(canvas: Readable, area: Box): void;
        track(canvas: Readable): void;
        /** The box is given by its centre. */
        getTrackObj(): Box;
      };
    };
  };
  export default headtrackr;
}
