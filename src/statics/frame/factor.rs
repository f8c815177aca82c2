//! The sparse LDLᵀ factors of a stiffness matrix.
//!
//! The simplicial method is scalar arithmetic in a fixed order, so its result is the same on every processor.

use faer::dyn_stack::{MemBuffer, MemStack, StackReq};
use faer::linalg::cholesky::ldlt::factor::{LdltError, LdltRegularization};
use faer::sparse::linalg::amd;
use faer::sparse::linalg::cholesky::simplicial::{self, SimplicialLdltRef, SymbolicSimplicialCholesky};
use faer::sparse::{SparseColMat, Triplet};
use faer::{Conj, MatMut, Par};

pub struct Factor {
    /// The free freedoms in the order of their elimination.
    order: Vec<usize>,
    symbolic: SymbolicSimplicialCholesky<usize>,
    values: Vec<f64>,
}

/// The upper triangle of the rows and columns `order`.
fn upper(count: usize, order: &[usize], entries: &[(usize, usize, f64)]) -> Option<SparseColMat<usize, f64>> {
    let mut places = vec![None; count];
    order.iter().enumerate().for_each(|(place, freedom)| places[*freedom] = Some(place));
    let placed =
        entries.iter().filter_map(|(row, column, value)| Some(Triplet::new(places[*row]?, places[*column]?, *value)));
    let triplets: Vec<_> = placed.filter(|entry| entry.row <= entry.col).collect();
    SparseColMat::try_new_from_triplets(order.len(), order.len(), &triplets).ok()
}

impl Factor {
    /// Factorises the rows and columns `free` of a matrix of size `count`. The error is a freedom with a zero pivot.
    pub fn new(
        count: usize,
        free: &[usize],
        entries: impl Iterator<Item = (usize, usize, f64)>,
    ) -> Result<Self, usize> {
        let entries: Vec<_> = entries.filter(|(row, column, value)| *value != 0.0 || row == column).collect();
        let (size, any) = (free.len(), free.first().copied().unwrap_or(0));
        let matrix = upper(count, free, &entries).ok_or(any)?;
        let mut memory = MemBuffer::new(StackReq::any_of(&[
            amd::order_scratch::<usize>(size, matrix.compute_nnz()),
            simplicial::factorize_simplicial_numeric_ldlt_scratch::<usize, f64>(size),
        ]));
        let stack = MemStack::new(&mut memory);
        let (mut order, mut counts, mut tree) = (vec![0; size], vec![0; size], vec![0; size]);
        amd::order(&mut order, &mut counts, matrix.symbolic(), amd::Control::default(), stack).map_err(|_| any)?;
        let order: Vec<usize> = order.into_iter().map(|place| free[place]).collect();

        let matrix = upper(count, &order, &entries).ok_or(any)?;
        let tree = simplicial::prefactorize_symbolic_cholesky(&mut tree, &mut counts, matrix.symbolic(), stack);
        let symbolic = simplicial::factorize_simplicial_symbolic_cholesky(matrix.symbolic(), tree, &counts, stack)
            .map_err(|_| any)?;
        let mut values = vec![0.0; symbolic.len_val()];
        simplicial::factorize_simplicial_numeric_ldlt(
            &mut values,
            matrix.as_ref(),
            LdltRegularization::default(),
            &symbolic,
            stack,
        )
        .map_err(|LdltError::ZeroPivot { index }| order.get(index.saturating_sub(1)).copied().unwrap_or(any))?;
        Ok(Self { order, symbolic, values })
    }

    /// Whether the matrix is positive definite. Each column of the factors starts with its pivot.
    pub fn is_positive(&self) -> bool {
        self.symbolic.col_ptr().iter().take(self.order.len()).all(|start| self.values[*start] > 0.0)
    }

    /// The displacements under these forces; zero for a freedom that is not free.
    pub fn solve(&self, forces: &[f64]) -> Vec<f64> {
        let mut free: Vec<f64> = self.order.iter().map(|freedom| forces[*freedom]).collect();
        let column = MatMut::from_column_major_slice_mut(&mut free, self.order.len(), 1);
        SimplicialLdltRef::new(&self.symbolic, &self.values).solve_in_place_with_conj(
            Conj::No,
            column,
            Par::Seq,
            MemStack::new(&mut []),
        );
        let mut moved = vec![0.0; forces.len()];
        self.order.iter().zip(free).for_each(|(freedom, value)| moved[*freedom] = value);
        moved
    }
}
