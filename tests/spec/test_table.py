import pytest

from tests.support import faults, load

SPEC = "frequency: 299.792458 MHz\ngroup: {members: t.csv}"
TABLES = {
    "plain": "x,y,z,amplitude,phase\n0,0,0,1,0\n0.25,1.5,0,0.5,-90\n",
    "German": "Meine Gruppe;;;;\r\n;;;;\r\nX;Y;Z;Amplitude;Phase\r\n"
    "0;0;0;1;0\r\n;;;;\r\n0,25;1,5;0;0,5;-90\r\n",
    "tabs in UTF-16": "x\ty\tz\tamplitude\tphase\n0\t0\t0\t1\t0\n0,25\t1,5\t0\t0,5\t−90".encode(
        "utf-16"
    ),
    "units": "x (cm),y/m,z [mm],amplitude,Phase in °\n0,0,0,1,0\n25,1.5,0,0.5,-90\n".encode(
        "cp1252"
    ),
    "quoted commas": 'x,y,z,amplitude,phase\n0,0,0,1,0\n"0,25","1,5",0,"0,5",-90\n',
    "order and labels": "\ufeffNo.,phase (rad),y,x,amp,note\n"
    "1,,0,0,,left\n2,-1.57079633,3/2,λ/4,1/2,right\n",
    "row of units": "x,y,amplitude,phase,Remarks\ncm,[m],-,deg,\n0,0,1,0,left\n25,1.5,0.5,-90,\n",
    "separator line": "sep=;\nx;y;z;amplitude;phase\n0;0;0;1;0\n\u00a00.25 ;1.5;0;0.5;-90\n",
}


@pytest.mark.parametrize("name", TABLES)
def test_exports_of_spreadsheets(name):
    dipoles = load(SPEC, t_csv=TABLES[name]).antenna.dipoles
    assert dipoles.positions.ravel() == pytest.approx([0, 0, 0, 0.25, 1.5, 0])
    assert dipoles.currents == pytest.approx([1, -0.5j])


@pytest.mark.parametrize(
    ("table", "line", "words"),
    [
        ("x,y,z\n0,0,0\n1,one,0\n", 3, "row 3: 'y' takes a length"),
        ("x,y,z\n0,0,0\n0,5,0,0\n", 3, "row 3 has 4 cells"),
        ("x;y;z\n0;0;0\n1;;0\n", 3, "no value"),
        ("x;y;z\n0,5;0;0\n1.250;0;0\n", 3, "ambiguous"),
        ("x,y,z,phaze\n0,0,0,0\n", 1, "did you mean 'phase'"),
        ("x,y,Strom\n0,0,2\n", 1, "'Strom' is not a column"),
        ("x,y,pol\n0,0,H\n", 1, "'pol' is not a column"),
        ("x [mm];y\n0;0\n1.034;0\n", 3, "ambiguous"),
        ("0,0,0\n1,0,0\n", 1, "no header"),
        ("x,y,z\n", 1, "no rows"),
        ("x\n" + "1\n" * 9000, 8194, "limit of 8,192"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_faults_name_the_row(table, line, words):
    file, found, _, message = faults(SPEC, t_csv=table)[0]
    assert (file, found) == ("t.csv", line)
    assert words in message
