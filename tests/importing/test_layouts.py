"""Look-alikes of makers' tables. Each expected value is the figure in the text, converted by the unit's definition."""
# ruff: noqa: E501

import pytest

LBF_KN, KGF_KN = 4.4482216152605e-3, 9.80665e-3

BALL = {"type": "deep-groove", "bore_mm": 25, "outside_mm": 52, "width_mm": 15}
RATED = BALL | {"dynamic_rating_kn": 14, "static_rating_kn": 7.85}

LAYOUTS = {
    "Russian newtons, and a square as a footnote mark": (
        "Обозначение;d, мм;D, мм;B, мм;C, Н;C0, Н\n■ 6205;25;52;15;14000;7850",
        "6205",
        RATED,
    ),
    "a speed that only its unit names": (
        "Kod,d (mm),D (mm),B (mm),C (kN),C0 (kN),Max RPM\n6205,25,52,15,14,7.85,15000",
        "6205",
        RATED | {"limiting_speed_rpm": 15000},
    ),
    "ratings twice, under units that span them": (
        """
        ,dynamic,static,dynamic,static,,,
        Designation,kN,,kgf,,d (mm),D (mm),B (mm)
        ,Cr,Cor,Cr,Cor,,,
        6205,14,7.85,1430,800,25,52,15
        """,
        "6205",
        RATED,
    ),
    "keyway depths as t": (
        "d_min (mm),d_max (mm),b (mm),h (mm),t_shaft (mm),T_hub (mm)\n22,30,8,7,4,3.3",
        "8x7",
        {"shaft_up_to_mm": 30, "shaft_depth_mm": 4, "hub_depth_mm": 3.3},
    ),
    "French": (
        """
        Roulements rigides à billes
        Référence;Alésage (mm);Diamètre extérieur (mm);Largeur (mm);Charge dynamique (daN);Charge statique (daN);Vitesse limite (tr/min);Poids (g);Prix HT
        6205;25;52;15;1 400;785;15 000;128;3,20 €
        """,
        "6205",
        RATED | {"limiting_speed_rpm": 15000, "mass_kg": 0.128, "price": 3.2},
    ),
    "Italian": (
        """
        Codice;Tipo;Diametro interno [mm];Diametro esterno [mm];Larghezza [mm];Carico dinamico [kN];Carico statico [kN];Peso [kg]
        6205 ZZ;Cuscinetto radiale a sfere;25;52;15;14;7,85;0,128
        """,
        "6205 ZZ",
        RATED | {"sealing": "shields", "series": "62", "mass_kg": 0.128},
    ),
    "Spanish": (
        """
        Designación\tDiámetro interior mm\tDiámetro exterior mm\tAncho mm\tCarga dinámica kN\tCarga estática kN\tVelocidad límite rpm
        6205-2RS\t25\t52\t15\t14\t7,85\t9.000
        """,
        "6205-2RS",
        RATED | {"sealing": "seals", "limiting_speed_rpm": 9000},
    ),
    "Polish": (
        """
        Oznaczenie;Średnica wewnętrzna [mm];Średnica zewnętrzna [mm];Szerokość [mm];Nośność dynamiczna [kN];Nośność statyczna [kN]
        6205;25;52;15;14;7,85
        """,
        "6205",
        RATED,
    ),
    "Russian": (
        """
        Обозначение;d, мм;D, мм;В, мм;С, кН;С0, кН;Масса, кг
        6205;25;52;15;14;7,85;0,128
        """,
        "6205",
        RATED | {"mass_kg": 0.128},
    ),
    "camel case": (
        """
        partNumber,boreDiameter_mm,outerDiameter_mm,width_mm,dynamicLoadRating_N,staticLoadRating_N,maxSpeed_rpm
        6205,25,52,15,14000,7850,15000
        """,
        "6205",
        RATED | {"limiting_speed_rpm": 15000},
    ),
    "d and D in one case": (
        """
        DESIGNATION,D [MM],D [MM],B [MM],C [KN],C0 [KN]
        6205,52,25,15,14,7.85
        """,
        "6205",
        RATED,
    ),
    "ratings twice, speeds twice, abutments": (
        """
        Boundary dimensions (mm),,,,Basic load ratings (N),,{kgf},,Factor,Limiting speeds (rpm),,Bearing numbers,Abutment and fillet dimensions (mm),,Mass (kg)
        d,D,B,r min,Cr,C0r,Cr,C0r,f0,Grease,Oil,Open,da,Da,approx.
        25,52,15,1,14 000,7 850,1 430,800,13.9,13 000,15 000,6205,30,47,0.129
        ,62,17,1.1,20 600,11 200,2 100,1 150,13.2,11 000,13 000,6305,31.5,55.5,0.235
        """,
        "6205",
        RATED | {"f0": 13.9, "limiting_speed_rpm": 13000, "mass_kg": 0.129},
    ),
    "millimetres beside inches": (
        """
        Bearing No.,Bore d,,Outside D,,Width B,,Dynamic C,,Static C0,
        ,in.,mm,in.,mm,in.,mm,lbf,kN,lbf,kN
        6205,0.9843,25,2.0472,52,0.5906,15,3150,14,1760,7.85
        """,
        "6205",
        RATED,
    ),
    "units in the cells": (
        """
        Name,Bore,Outside diameter,Width,Dynamic load rating,Static load rating,Speed rating
        6205,25 mm,52mm,1.5 cm,14 kN,7850 N,15000 1/min
        """,
        "6205",
        RATED | {"limiting_speed_rpm": 15000},
    ),
    "lengths' unit in a note, speeds in thousands": (
        """
        Dimensions in mm
        Bearing,d,D,B,C (kN),C0 (kN),Limiting speed (x1000 rpm)
        6205,25,52,15,14,7.85,15
        """,
        "6205",
        RATED | {"limiting_speed_rpm": 15000},
    ),
    "d and D with their case swapped": (
        "dESIGNATION,D mm,d mm,b mm,c kN,c0 kN\n6205,25,52,15,14,7.85\n6305,25,62,17,20.6,11.2\n",
        "6205",
        RATED,
    ),
    "three sizes in one cell": (
        """
        Designation,d x D x B (mm),C (kN),C0 (kN)
        6205,25 x 52 x 15,14,7.85
        """,
        "6205",
        RATED,
    ),
    "footnote marks": (
        """
        Designation;d (mm);D (mm);B (mm);C1) (kN);C0 (kN);Limiting speed²⁾ (rpm)
        * 6205;25;52;15;14*;7,85 1);15 0002)
        1) Estimated, for sizes 10, 12 and 15;;;;;;
        """,
        "6205",
        RATED | {"limiting_speed_rpm": 15000},
    ),
    "tapered, with a rating for 90 million revolutions": (
        """
        Part number,Bore d (mm),Outside D (mm),Width B (mm),Width C (mm),Width T (mm),Dynamic C90 (N),Dynamic C1 (N),Static C0 (N),e,Y
        30205,25,52,15,13,16.25,9560,36900,38300,0.37,1.6
        """,
        "30205",
        {"type": "tapered", "width_mm": 16.25, "dynamic_rating_kn": 36.9, "e": 0.37, "y2": 1.6},
    ),
    "spherical": (
        """
        Kurzzeichen;d;D;B;Cr;C0r;Cur;nG;nϑr;e;Y1;Y2;Y0;m
        ;mm;mm;mm;kN;kN;kN;min⁻¹;min⁻¹;;;;;≈ kg
        22205-E1-XL;25;52;18;48,5;42,5;4,85;14 400;9 200;0,34;1,98;2,94;1,93;0,18
        """,
        "22205-E1-XL",
        {"type": "spherical", "fatigue_limit_kn": 4.85, "limiting_speed_rpm": 14400, "reference_speed_rpm": 9200}
        | {"y1": 1.98, "y2": 2.94, "y0": 1.93, "mass_kg": 0.18},
    ),
    "thrust": (
        """
        Bearing,d mm,D mm,T mm,Ca kN,C0a kN
        51205,25,47,15,28,50.5
        """,
        "51205",
        {"type": "thrust-ball", "width_mm": 15, "dynamic_rating_kn": 28, "static_rating_kn": 50.5},
    ),
    "cylindrical, with its design": (
        """
        Type,d (mm),D (mm),B (mm),F (mm),C (kN),Co (kN)
        NUP 2205 ECP,25,52,18,31.5,39,34
        """,
        "NUP 2205 ECP",
        {"type": "cylindrical", "design": "NUP", "series": "22", "static_rating_kn": 34},
    ),
    "German chains": (
        """
        Rollenketten nach DIN 8187
        Ketten-Nr.;Teilung;Innere Breite;Rollen-Ø;Bolzen-Ø;Querteilung;Bruchkraft;Gewicht
        ISO;p;b1 min.;d1 max.;d2 max.;e;FB min.;q
        ;mm;mm;mm;mm;mm;N;kg/m
        08 B-2;12,7;7,75;8,51;4,45;13,92;32 000;1,35
        """,
        "08 B-2",
        {"size": "08B", "strands": 2, "pitch_mm": 12.7, "inner_width_mm": 7.75, "roller_dia_mm": 8.51}
        | {"pin_dia_mm": 4.45, "transverse_pitch_mm": 13.92, "tensile_kn": 32, "mass_kg_m": 1.35},
    ),
    "American chains": (
        """
        ANSI No.,Pitch (in),Roller Width (in),Roller Dia. (in),Average Tensile Strength (lbs),Minimum Tensile Strength (lbs),Max. Working Load (lbs),Weight (lbs/ft)
        40,1/2,5/16,0.312,"4,290","3,125",810,0.42
        60,3/4,1/2,0.469,"9,920","7,030","1,980",1.00
        """,
        "40",
        {"size": "40", "pitch_mm": 12.7, "inner_width_mm": 7.9375, "tensile_kn": 3125 * LBF_KN},
    ),
    "a chain price list": (
        """
        Article,Price
        16B-1,24.00
        10B-2,on request
        """,
        "16B-1",
        {"pitch_mm": 25.4, "strands": 1, "price": 24},
    ),
    "belts with three lengths": (
        """
        Belt No.,Outside length (mm),Inside length (mm),Datum length (mm),Weight (kg)
        B 85,2228,2159,2200,0.41
        """,
        "B 85",
        {"section": "B", "length_mm": 2200, "size_length_mm": 2159, "mass_kg": 0.41},
    ),
    "belts in blocks side by side": (
        """
        Designation,Length (mm),,Designation,Length (mm)
        SPZ 630,630,,SPA 800,800
        SPZ 670,670,,,
        """,
        "SPA 800",
        {"section": "SPA", "standard": "wedge", "length_mm": 800},
    ),
    "belts by name alone": ("Belt\nSPB 4000\nSPB 4250\n", "SPB 4250", {"length_mm": 4250}),
    "keys with a range in two columns": (
        """
        Passfedern DIN 6885, Maße in mm
        Wellendurchmesser d;;Breite;Höhe;Wellennuttiefe;Nabennuttiefe
        über;bis;b;h;t1;t2
        30;38;10;8;5;3,3
        """,
        "10x8",
        {"shaft_over_mm": 30, "shaft_up_to_mm": 38, "shaft_depth_mm": 5, "hub_depth_mm": 3.3, "standard": "din"},
    ),
    "keys with a range and a size in one cell": (
        """
        Shaft diameter (mm),Key b x h (mm),Keyway depth shaft (mm),Keyway depth hub (mm)
        22 - 30,8 x 7,4,3.3
        over 30 to 38,10 x 8,5,3.3
        """,
        "10x8",
        {"shaft_over_mm": 30, "shaft_up_to_mm": 38, "width_mm": 10, "height_mm": 8, "shaft_depth_mm": 5},
    ),
    "inch keys": (
        """
        Shaft over (in),Shaft to (in),Key width (in),Key height (in)
        1 3/8,1 3/4,3/8,3/8
        """,
        "3/8x3/8",
        {"standard": "inch", "shaft_over_mm": 34.925, "width_mm": 9.525},
    ),
    "Italian locks": (
        """
        d x D (mm);Larghezza totale (mm);Coppia Mt (Nm);Forza assiale (kN);Pressione albero (N/mm2);Pressione mozzo (N/mm2);Viti;Coppia di serraggio (Nm)
        40 x 65;26;941;47;174;107;M6;17
        """,
        "40x65",
        {"width_mm": 26, "torque_nm": 941, "thrust_kn": 47, "shaft_pressure_mpa": 174, "hub_pressure_mpa": 107}
        | {"bolt_size": "M6", "bolt_torque_nm": 17},
    ),
    "American locks": (
        """
        Part Number,Shaft Size (in),D (in),Max Torque (ft-lb),Max Thrust (lbs),Hub Pressure (psi),Install Torque (ft-lb)
        B100,1 1/2,2.559,700,"11,200","15,500",12
        """,
        "B100",
        {"bore_mm": 38.1, "torque_nm": 949.07256, "thrust_kn": 11200 * LBF_KN, "hub_pressure_mpa": 106.86874},
    ),
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_layout_is_read_with_no_options(read, layout):
    text, designation, expected = LAYOUTS[layout]
    row = read(text)[designation]
    assert {key: row.get(key) for key in expected} == {
        key: value if isinstance(value, str) else pytest.approx(value, rel=1e-6) for key, value in expected.items()
    }


def test_pages_of_a_pdf_are_one_table(read):
    rows = read("""
        Designation,d,D,B,C,C0
        ,mm,,,kN,
        6005,25,47,12,10.1,5.85
        6205,,52,15,14,7.85
        262,,,,,
        Deep groove ball bearings d 25 – 30 mm,,,,,
        Designation,d,D,B,C,C0
        ,mm,,,kN,
        6305,,62,17,20.6,11.2
        ,30,,,,
        6206,,62,16,19.5,11.3
        Total,,,,64.2,36.2
    """)
    assert {name: row["bore_mm"] for name, row in rows.items()} == {"6005": 25, "6205": 25, "6305": 25, "6206": 30}


def test_a_second_table_has_its_own_header_units_and_title(read):
    rows = read("""
        Deep groove ball bearings
        Part no,d (mm),D (mm),B (mm),C (kN)
        AB-1,25,52,15,14

        Tapered roller bearings
        Part no,C (N),T (mm),D (mm),d (mm)
        AB-2,38100,16.25,52,25
    """)
    assert [(row["type"], row["dynamic_rating_kn"], row["width_mm"]) for row in rows.values()] == [
        ("deep-groove", 14, 15),
        ("tapered", 38.1, 16.25),
    ]


def test_a_subtitle_changes_the_type(read):
    rows = read("""
        Part no,d (mm),D (mm),B (mm),C (kN)
        Deep groove ball bearings
        AB-1,25,52,15,14
        Cylindrical roller bearings
        AB-2,25,52,15,32.5
    """)
    assert [row["type"] for row in rows.values()] == ["deep-groove", "cylindrical"]


@pytest.mark.parametrize("note", ["Axial clearance on request", "Also with a tapered bore", "Alésage conique"])
def test_a_note_does_not_change_the_type(read, note):
    rows = read(f"Self-aligning ball bearings\nPart no,d (mm),D (mm),B (mm),C (kN)\n{note}\nAB-1,25,52,15,14\n")
    assert rows["AB-1"]["type"] == "self-aligning"


def test_one_blank_type_is_not_taken_from_above(refused):
    rows = "AB-1,tapered,25,52,16,38\nAB-2,deep groove,25,52,15,14\nAB-3,,25,52,15,29\n"
    assert "row 4, column B: nothing gives the type" in refused(f"Part no,Type,d (mm),D (mm),B (mm),C (kN)\n{rows}")


def test_in_a_mixed_list_only_tapered_rows_take_t_as_their_width(read):
    rows = read("""
        Designation,d (mm),D (mm),B (mm),T (mm),C (kN),e,Y1,Y2
        6205,25,52,15,,14,,,
        30205,25,52,15,16.25,38.1,0.37,1.6,
        22205 E,25,52,18,,49.9,0.35,1.9,2.9
    """)
    assert [(row["width_mm"], row.get("y1"), row.get("y2")) for row in rows.values()] == [
        (15, None, None),
        (16.25, None, 1.6),
        (18, 1.9, 2.9),
    ]


def test_a_key_for_one_shaft_serves_down_to_the_row_before(read):
    text = "Shaft (mm),b (mm),h (mm)\n20,6,6\n24,8,7\n50,14,9\n"
    assert [(row["shaft_over_mm"], row["shaft_up_to_mm"]) for row in read(text).values()] == [
        (17, 20),
        (20, 24),
        (42.5, 50),  # not from 24: a 14x9 key would be wrong there
    ]


def test_an_optional_column_without_a_unit_is_kept_as_an_extra(read):
    row = read("Designation,d (mm),D (mm),B (mm),C (kN),Weight\n6205,25,52,15,14,128\n")["6205"]
    assert "mass_kg" not in row
    assert row["weight"] == 128


def test_an_unknown_language_is_read_with_maps(read):
    text = "品番,内径,外径,幅,動定格\n6205,25,52,15,14\n6305,25,62,17,20.6\n"
    columns = {"designation": "@A", "bore": "内径", "outside": "@c", "width": "@D", "dynamic_rating": "@E"}
    assert read(text, map=columns, unit=["mm", "kN"])["6305"]["dynamic_rating_kn"] == 20.6
