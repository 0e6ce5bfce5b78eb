-- Each guide figure holds from its frame up to the next one that is listed.
CREATE TABLE motor_radial_guide AS
    SELECT poles AS guide_poles, frame_mm AS guide_frame_mm, at_middle_n AS guide_radial_n,
        lead(frame_mm, 1, 'inf'::DOUBLE) OVER (PARTITION BY poles ORDER BY frame_mm) AS next_frame_mm
    FROM motor_radial_load;
